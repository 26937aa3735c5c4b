package org.faultlevel.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PluginJarsTest {
    @Test
    void theReleaseThatPluginsAreHeldToIsThePoms() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("faultlevel-parent</artifactId>\\s*<version>%d\\.%d\\."
                        .formatted(PluginJars.RELEASE.get(0), PluginJars.RELEASE.get(1)));
    }

    @Test
    void aJarIsNamedAsAUserWouldTypeIt() throws IOException {
        assertThat(PluginJars.pathOf(new URL("jar:file:/my%20plugins/a+b.jar!/com/acme/Type.class")))
                .isEqualTo(Path.of("/my plugins/a+b.jar").toString());
    }
}
