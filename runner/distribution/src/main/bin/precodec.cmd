@echo off
rem Starts Precodec. It needs Java 17 or later: that of JAVA_HOME, or else the one on the PATH.
rem PRECODEC_OPTS holds further options for the JVM, such as -Xmx8g.
setlocal DisableDelayedExpansion

for %%H in ("%~dp0..") do set "ROOT=%%~fH"
if not defined PRECODEC_PLUGINS set "PRECODEC_PLUGINS=%ROOT%\plugins"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto found
if not defined JAVA_HOME where /q java.exe && goto found
echo Precodec needs Java 17 or later, and there is no "%JAVA%"; install it, or set JAVA_HOME 1>&2
exit /b 1

:found
set "MODULES=%ROOT%\lib"
set "OPTIONS=-XX:TieredStopAtLevel=1"
if "%~1"=="run" set "MODULES=%ROOT%\lib;%ROOT%\lib\kernels"
if "%~1"=="run" set "OPTIONS=--add-modules jdk.incubator.vector"

"%JAVA%" %OPTIONS% "-Dprecodec.home=%ROOT%" "-Dprecodec.plugins=%PRECODEC_PLUGINS%" %PRECODEC_OPTS% --module-path "%MODULES%" --add-modules ALL-DEFAULT --module org.precodec.cli/org.precodec.cli.Main %*
exit /b %ERRORLEVEL%
