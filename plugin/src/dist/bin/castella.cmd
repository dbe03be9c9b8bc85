@echo off
rem Runs Castella. CASTELLA_OPTS adds options for Java; CASTELLA_EXTENSIONS adds jars, parted by semicolons.
setlocal
if not defined CASTELLA_JAR set "CASTELLA_JAR=%~dp0..\lib\castella.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java"
set "CASTELLA_PATH=%CASTELLA_JAR%"
if defined CASTELLA_EXTENSIONS set "CASTELLA_PATH=%CASTELLA_JAR%;%CASTELLA_EXTENSIONS%"
if "%JAVA%"=="java" where java >nul 2>&1 || (echo Castella needs Java 17 or later. Install it and run this again. 1>&2 & exit /b 3)
"%JAVA%" -XX:+UseParallelGC %CASTELLA_OPTS% -cp "%CASTELLA_PATH%" org.castella.plugin.cli.Main %*
exit /b %errorlevel%
