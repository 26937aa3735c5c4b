package org.faultlevel.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;

/** Puts the jars of the plugin folders on a class path. */
final class PluginFolders {
    private PluginFolders() {}

    static ClassLoader open(List<String> folders) {
        ClassLoader own = PluginFolders.class.getClassLoader();
        List<URL> jars = new ArrayList<>();
        for (String folder : folders) {
            List<Path> found = new ArrayList<>();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
                entries.forEach(found::add);
                Collections.sort(found);
                for (Path jar : found) {
                    jars.add(jar.toUri().toURL());
                }
            } catch (IOException e) {
                throw new InvalidInputException(
                        Problem.error("is no folder that can be read. Give --plugins a folder of jars.")
                                .in(folder));
            }
        }
        return jars.isEmpty() ? own : new URLClassLoader(jars.toArray(new URL[0]), own);
    }
}
