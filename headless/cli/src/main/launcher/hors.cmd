@echo off
rem Runs the hors command from an unpacked archive.
setlocal DisableDelayedExpansion

set "HORS_BUNDLED=%~dp0..\runtime\bin\java.exe"
set "HORS_JAVA="
if defined JAVA_HOME goto javaHome
if exist "%HORS_BUNDLED%" goto bundled
rem By its bare name, Windows would take a java.exe from the current folder first.
for %%j in (java.exe) do set "HORS_JAVA=%%~$PATH:j"
if not defined HORS_JAVA goto unusable
goto checkVersion

:javaHome
set "HORS_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:checkVersion
if not exist "%HORS_JAVA%" goto unusable
set "HORS_FOUND=0"
for /f "tokens=2,3" %%a in ('call "%HORS_JAVA%" -version 2^>^&1') do if "%%~a"=="version" set "HORS_FOUND=%%~b"
for /f "delims=.-" %%m in ("%HORS_FOUND%") do if %%m GEQ 17 goto run

:unusable
if exist "%HORS_BUNDLED%" goto bundled
>&2 echo hors: error: Java 17 or newer is needed; install it or set JAVA_HOME
exit /b 2

:bundled
set "HORS_JAVA=%HORS_BUNDLED%"

:run
rem Few commands run long enough for the optimising compiler to repay its time. The server does.
set "HORS_COLLECTOR=-XX:+UseSerialGC"
set "HORS_COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="lsp" set "HORS_COMPILER="
rem Java refuses two collectors, so ours gives way to the user's. Status 1 is for faults of the input.
"%HORS_JAVA%" %HORS_COLLECTOR% %HORS_JAVA_OPTS% -version >nul 2>&1 && goto start
set "HORS_COLLECTOR="
"%HORS_JAVA%" %HORS_JAVA_OPTS% -version >nul 2>&1 && goto start
>&2 echo hors: error: Java does not start with the options of this shell:
>&2 "%HORS_JAVA%" %HORS_JAVA_OPTS% -version
exit /b 2

:start
rem Standard output is for results, but the JVM logs there; those options come last, so that they win.
"%HORS_JAVA%" -Xlog:all=warning:stderr -Dfile.encoding=UTF-8 -Dhors.javaOptions=HORS_JAVA_OPTS %HORS_COLLECTOR% %HORS_COMPILER% %HORS_JAVA_OPTS% -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr -jar "%~dp0..\lib\hors.jar" %*
exit /b %ERRORLEVEL%
