@echo off
rem Runs Castella from this checkout, building the jar first when it is missing or older than the source.
setlocal
set "CASTELLA_ROOT=%~dp0"
set "CASTELLA_JAR=%~dp0plugin\target\castella.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (echo Castella needs Java 17 or later. Install it and run this again. 1>&2 & exit /b 3)

if not exist "%CASTELLA_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:CASTELLA_ROOT; $built = (Get-Item -LiteralPath $env:CASTELLA_JAR).LastWriteTime; $source = @(Get-Item pom.xml, */pom.xml) + @(Get-ChildItem -Recurse engine/src/main, exchange/src/main, mappers/src/main, plugin/src/main); if ($source | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1 || (echo Castella needs Maven 3.8 or later to build itself. Install it and run this again. 1>&2 & exit /b 3)
echo Building Castella ... 1>&2
call mvn -q -B -Dmaven.test.skip=true -DskipZip=true -f "%CASTELLA_ROOT%pom.xml" -pl plugin -am package 1>&2
if errorlevel 1 (echo The build failed; Maven's message is above. 1>&2 & exit /b 3)
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:CASTELLA_JAR).LastWriteTime = Get-Date"

:run
"%CASTELLA_ROOT%plugin\src\dist\bin\castella.cmd" %*
