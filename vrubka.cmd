@echo off
rem Runs vrubka. In a clone it builds the program first, and again whenever the sources are newer.
setlocal
set "VRUBKA_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"

set "JAR=%VRUBKA_HOME%vrubka.jar"
if exist "%JAR%" goto run

set "JAR=%VRUBKA_HOME%app\target\quick\vrubka.jar"
set "STAMP=%VRUBKA_HOME%app\target\quick\built"
if not exist "%JAR%" goto build
if not exist "%STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:VRUBKA_HOME; $built = (Get-Item -LiteralPath $env:STAMP).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building vrubka... 1>&2
pushd "%VRUBKA_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package 1>&2 <nul
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" exit /b 1
echo built>"%STAMP%"

:run
rem The program writes UTF-8, so the console is switched to it for this run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %VRUBKA_JAVA_OPTIONS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
