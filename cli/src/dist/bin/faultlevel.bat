@echo off
rem Starts faultlevel. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds options such as -Xmx8g.
setlocal
if defined JAVA_HOME goto chosen
set "FAULTLEVEL_JAVA=java"
java -version >nul 2>nul
if errorlevel 1 goto missing
goto run

:chosen
set "FAULTLEVEL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%FAULTLEVEL_JAVA%" goto missing

:run
"%FAULTLEVEL_JAVA%" -XX:MaxRAMPercentage=70 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.faultlevel.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo error: Java 17 or later is needed. Put java on the PATH, or set JAVA_HOME. 1>&2
exit /b 70
