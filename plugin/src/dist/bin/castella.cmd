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

rem A short run ends before Java's optimising compiler repays its work, so it gets the quick compiler alone.
rem A run is long if it searches, stays open, or is given a file of more than 4 MB.
set "TUNING=-XX:TieredStopAtLevel=1"
set "LONG=-XX:InlineSmallCode=500 -XX:FreqInlineSize=100 -XX:Tier4InvocationThreshold=40000"
set "LONG=%LONG% -XX:Tier4MinInvocationThreshold=5000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=300000"
if "%~1"=="size" set "TUNING=%LONG%"
if "%~1"=="serve" set "TUNING=%LONG%"
:next
if "%~1"=="" goto run
if "%~1"=="--watch" set "TUNING=%LONG%"
for %%F in ("%~1" "%~1\*") do if exist "%%~F" if %%~zF0 GTR 41943040 set "TUNING=%LONG%"
if "%~1"=="--out" shift
shift
goto next

:run
"%JAVA%" -XX:+UseParallelGC %TUNING% %CASTELLA_OPTS% -cp "%CASTELLA_PATH%" org.castella.plugin.cli.Main %*
exit /b %errorlevel%
