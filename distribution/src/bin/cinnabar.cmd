@echo off
rem Starts Cinnabar from the jars in ..\lib.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn64m -XX:-UsePerfData --class-path "%~dp0..\lib\*" dev.cinnabar.driver.cli.Main %*
exit /b %ERRORLEVEL%
