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
rem Standard output is for results, but the JVM logs there; those options come last, so that they win.
"%HORS_JAVA%" -Xlog:all=warning:stderr -Dfile.encoding=UTF-8 %HORS_JAVA_OPTS% -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr -jar "%~dp0..\lib\hors.jar" %*
exit /b %ERRORLEVEL%
