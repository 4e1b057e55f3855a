@echo off
rem Starts Cinnabar from the jars in ..\lib.
setlocal
if not defined CINNABAR_CACHE set "CINNABAR_CACHE=%LOCALAPPDATA%\cinnabar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseParallelGC -Xms512m -XX:-UsePerfData "-Dcinnabar.cache=%CINNABAR_CACHE%" --class-path "%~dp0..\lib\*" dev.cinnabar.tools.cli.Main %*
exit /b %ERRORLEVEL%
