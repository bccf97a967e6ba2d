@echo off
rem Runs vrubka. In a clone it builds the program first, and again whenever the sources are newer.
setlocal DisableDelayedExpansion
set "VRUBKA_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%VRUBKA_HOME%runtime\bin\java.exe" set "JAVA=%VRUBKA_HOME%runtime\bin\java.exe"

rem Java would lose the letters of its arguments that the system's code page lacks; a variable keeps them.
rem No quotes here: they would turn those of the arguments inside out. The space keeps the variable defined.
set VRUBKA_ARGUMENTS= %*
set "VRUBKA_FOLDER="
set "VRUBKA_ARCHIVE_FOLDER="
set "ARCHIVE="
set "SEARCHED="
set "STATUS=1"

rem The program writes UTF-8, so the console is switched to it for this run.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul

rem A double click, or a folder dropped on this file, stands for the command "open".
rem Explorer starts cmd for this very file, and unlike PowerShell leaves a space after its name.
set "DESKTOP="
setlocal EnableDelayedExpansion
set "STARTED=!CMDCMDLINE!"
setlocal DisableDelayedExpansion
rem Wine has no such variable.
if not defined STARTED set "STARTED=vrubka.cmd' '"
rem Without their quotes, and cut short, these two are safe to compare.
set "STARTED=%STARTED:"='%#"
set "STARTED=%STARTED:~0,2000%"
set "GIVEN=#%VRUBKA_ARGUMENTS:"=%"
set "GIVEN=%GIVEN:~0,2000%"
if "%STARTED:vrubka.cmd' =%"=="%STARTED%" goto decided
if "%GIVEN: =%"=="#" goto clicked
if not "%GIVEN:~3,2%"==":\" if not "%GIVEN:~2,2%"=="\\" goto decided
if exist "%GIVEN:~2%" set "DESKTOP=yes"
goto decided
:clicked
if not "%STARTED:vrubka.cmd' '#=%"=="%STARTED%" set "DESKTOP=yes"
if not "%STARTED:vrubka.cmd' #=%"=="%STARTED%" set "DESKTOP=yes"
:decided
endlocal & endlocal & set "DESKTOP=%DESKTOP%"
if not defined DESKTOP goto find
set VRUBKA_ARGUMENTS=open %*
title Vrubka

:find
set "JAR_FOLDER=%VRUBKA_HOME%"
set "JAR=%JAR_FOLDER%vrubka.jar"
if exist "%JAR%" goto run
if exist "%VRUBKA_HOME%pom.xml" goto clone
echo Похоже, программа запущена прямо из архива. Щёлкните по архиву правой кнопкой, выберите «Извлечь все» и запустите vrubka.cmd из получившейся папки. 1>&2
echo This seems to run from inside the zip. Right-click the zip, choose "Extract All", and start vrubka.cmd in the folder that you get. 1>&2
goto finish

:clone
set "JAR_FOLDER=%VRUBKA_HOME%app\target\quick\"
set "JAR=%JAR_FOLDER%vrubka.jar"
set "STAMP=%JAR_FOLDER%built"
if not exist "%JAR%" goto build
if not exist "%STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:VRUBKA_HOME; $built = (Get-Item -LiteralPath $env:STAMP).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building vrubka... 1>&2
pushd "%VRUBKA_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package 1>&2 <nul
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if not "%BUILD_STATUS%"=="0" goto finish
echo built>"%STAMP%"

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --dry-run -jar "%JAR%" >nul 2>nul <nul
if not errorlevel 1 goto archive

rem Nor does Java find a jar whose path has such letters, unless it starts in that folder.
set "VRUBKA_FOLDER=%CD%"
pushd "%JAR_FOLDER%"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --dry-run -jar vrubka.jar >nul 2>nul <nul
if errorlevel 1 goto search
set "JAR=vrubka.jar"
goto start

rem An old Java often stands before a new one, or in JAVA_HOME.
:search
popd
set "VRUBKA_FOLDER="
if defined SEARCHED goto damaged
set "SEARCHED=yes"
set "FOUND="
set "OLD="
set "TRIED=%JAVA%"
call :try
set "TRIED=java"
call :try
for /d %%j in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\BellSoft\*") do (
  set "TRIED=%%~j\bin\java.exe"
  call :try
)
if not defined FOUND goto no_java
set "JAVA=%FOUND%"
goto run

rem Only Java 17 and later know this option.
:try
if defined FOUND exit /b
"%TRIED%" -version >nul 2>nul <nul
if errorlevel 1 exit /b
set "OLD=yes"
"%TRIED%" --enable-native-access=ALL-UNNAMED -version >nul 2>nul <nul
if not errorlevel 1 set "FOUND=%TRIED%"
exit /b

:no_java
if exist "%VRUBKA_HOME%runtime\bin\java.exe" goto damaged
if defined OLD echo На этом компьютере установлена слишком старая Java. 1>&2
if not defined OLD echo Java на этом компьютере не найдена или не запускается. 1>&2
echo Нужна Java 17 или новее. Скачайте установщик с https://adoptium.net, установите её в предложенную папку и повторите. 1>&2
if defined OLD echo The Java on this computer is too old. 1>&2
if not defined OLD echo Java is not found on this computer, or does not start. 1>&2
echo vrubka needs Java 17 or newer. Get the installer from https://adoptium.net, keep the folder that it offers, and try again. 1>&2
goto finish

:damaged
echo Программа не запускается. Распакуйте архив заново в папку, путь к которой написан латиницей, например C:\vrubka. 1>&2
echo The program does not start. Unpack the zip again into a folder whose path is in Latin letters, such as C:\vrubka. 1>&2
goto finish

rem The program makes the class archive after its first run, and checks at each run that it is for this jar and this Java.
:archive
if not defined LOCALAPPDATA goto start
for %%j in ("%JAR%") do set "CLASSES=%LOCALAPPDATA%\vrubka\classes-%%~zj"
if exist "%VRUBKA_HOME%runtime\bin\java.exe" set "CLASSES=%CLASSES%-bundle"
if not "%VRUBKA_CACHE%"=="off" set "VRUBKA_ARCHIVE_FOLDER=%CLASSES%"
if exist "%CLASSES%\classes.jsa" set ARCHIVE=-Xshare:auto -Xlog:disable "-XX:SharedArchiveFile=%CLASSES%\classes.jsa"

:start
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %ARCHIVE% %VRUBKA_JAVA_OPTIONS% -jar "%JAR%"
set "STATUS=%ERRORLEVEL%"

:finish
if defined VRUBKA_FOLDER popd
if not defined DESKTOP goto leave
if "%STATUS%"=="0" goto leave
echo Нажмите любую клавишу, чтобы закрыть окно. Press any key to close this window. 1>&2
pause >nul

:leave
if defined CODE_PAGE chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
