@echo off
rem Runs Sinew on Windows. This launcher has not been tried.
rem JAVA_HOME chooses the Java, and SINEW_JAVA_OPTS adds options for it.
setlocal
for %%P in ("%~dp0..") do set "product=%%~fP"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "version=0"
for /f "tokens=3" %%V in ('call "%java%" -version 2^>^&1 ^| findstr /c:" version "') do (
  for /f "delims=.-" %%M in ("%%~V") do set "version=%%M"
)
if %version% LSS 17 (
  echo sinew: Java 17 or later was not found: install one, or set JAVA_HOME 1>&2
  exit /b 1
)

set "data=%USERPROFILE%\.sinew"
if defined SINEW_HOME set "data=%SINEW_HOME%"
"%java%" -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=60 -Xms96m -Dfile.encoding=UTF-8 ^
  %SINEW_JAVA_OPTS% "-Dsinew.product=%product%" -cp "%product%\lib\*;%product%\bundles\*;%product%\runtimes\*;%data%\runtimes\*" sinew.launcher.Main %*
exit /b %ERRORLEVEL%
