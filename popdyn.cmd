@echo off
rem Runs PopDyn's command line on Windows, and builds it first if the sources have changed.
rem POPDYN_JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "POPDYN_ROOT=%~dp0"
set "POPDYN_JAVA=java"
if defined JAVA_HOME set "POPDYN_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem A release has no sources, and keeps the jar beside this file.
set "POPDYN_JAR=%POPDYN_ROOT%popdyn.jar"
if exist "%POPDYN_ROOT%pom.xml" set "POPDYN_JAR=%POPDYN_ROOT%plugin\cli\target\popdyn.jar"

rem Java 8 is still common on Windows, and does not know this option.
"%POPDYN_JAVA%" --version <nul >nul 2>nul
if not "%ERRORLEVEL%"=="0" goto nojava
if not exist "%POPDYN_ROOT%pom.xml" goto run

rem The commands of a pipeline start together, and only one of them may build.
:wait
if exist "%POPDYN_ROOT%.build-lock" goto lock
call :fresh
if "%ERRORLEVEL%"=="0" goto run
:lock
set /a POPDYN_TRIES+=1
cmd /c exit 0
mkdir "%POPDYN_ROOT%.build-lock" 2>nul
if "%ERRORLEVEL%"=="0" goto build
if not exist "%POPDYN_ROOT%.build-lock" if %POPDYN_TRIES% gtr 3 goto readonly
if %POPDYN_TRIES%==2 echo Waiting for another command to build PopDyn. If there is none, delete the folder "%POPDYN_ROOT%.build-lock". 1>&2
waitfor /t 2 PopDynNever <nul >nul 2>nul
goto wait

:build
call :fresh
if "%ERRORLEVEL%"=="0" goto built
echo Building PopDyn. The first build takes a minute or two. 1>&2
if exist "%POPDYN_JAR%" del "%POPDYN_JAR%"
pushd "%POPDYN_ROOT%"
call .\mvnw.cmd -B -q -Dquick -Dmaven.test.skip -pl plugin/cli -am package <nul 1>&2
popd
:built
rmdir "%POPDYN_ROOT%.build-lock"
if not exist "%POPDYN_JAR%" exit /b 1

:run
"%POPDYN_JAVA%" %POPDYN_JAVA_OPTS% -jar "%POPDYN_JAR%" %*
exit /b %ERRORLEVEL%

:fresh
if not exist "%POPDYN_JAR%" exit /b 1
"%POPDYN_JAVA%" -cp "%POPDYN_JAR%" org.popdyn.cli.Freshness "%POPDYN_ROOT%." <nul >nul 2>nul
exit /b %ERRORLEVEL%

:nojava
echo popdyn: Java was not found, or is too old. Install a JDK, version 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:readonly
echo popdyn: PopDyn must be built first, but "%POPDYN_ROOT%" cannot be written to. 1>&2
exit /b 1
