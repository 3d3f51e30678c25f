@echo off
rem Runs the hors command from an unpacked zip.
setlocal DisableDelayedExpansion

set "HORS_JAVA=java.exe"
if defined JAVA_HOME set "HORS_JAVA=%JAVA_HOME:"=%\bin\java.exe"

set "HORS_FOUND="
for /f "tokens=3" %%v in ('call "%HORS_JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do set "HORS_FOUND=%%~v"
if not defined HORS_FOUND goto noJava
for /f "delims=.-" %%m in ("%HORS_FOUND%") do if %%m LSS 17 goto noJava

rem Standard output is for results, but the JVM logs there; those options come last, so that they win.
"%HORS_JAVA%" -Xlog:all=warning:stderr -Dfile.encoding=UTF-8 %HORS_JAVA_OPTS% -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr -jar "%~dp0..\lib\hors.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo hors: error: Java 17 or newer is needed; install it or set JAVA_HOME 1>&2
exit /b 2
