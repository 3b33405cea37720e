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

rem The same choices as in bin/sinew, which gives the reasons.
set "collector=-XX:+UseSerialGC"
set "options=-Xms32m"
if /i "%~1"=="run" goto live
if /i "%~1"=="demo" goto live
goto chosen
:live
set options=-Xms16m "@%product%\lib\live-options.txt" "-XX:CompileCommandFile=%product%\lib\live-compiler.txt"
set "collector=-XX:+UseG1GC"
"%java%" "@%product%\lib\live-collector.txt" -Xmx16m -version >nul 2>&1
if not errorlevel 1 set collector="@%product%\lib\live-collector.txt"
:chosen
set SINEW_JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul
if not errorlevel 1 set "collector="
if %version% GEQ 24 set options=%options% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow

"%java%" "@%product%\lib\java-options.txt" %collector% %options% %SINEW_JAVA_OPTS% "-Dsinew.product=%product%" ^
  -cp "%product%\lib\*;%product%\bundles\*;%product%\runtimes\*;%data%\runtimes\*" sinew.launcher.Main %*
exit /b %ERRORLEVEL%
