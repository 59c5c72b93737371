@echo off
rem Runs an Ambit command in this console. It needs Java 21 or later.
setlocal
set "AMBIT_JAVA=java"
if defined JAVA_HOME set "AMBIT_JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "AMBIT_JAVA=%~dp0runtime\bin\java"
set "OPTIONS=-Xlog:disable --enable-native-access=ALL-UNNAMED -XX:+UseParallelGC -XX:MaxRAMPercentage=60"

"%AMBIT_JAVA%" --list-modules 2>nul | findstr /r "java.base@2[1-9] java.base@[3-9][0-9]" >nul
if errorlevel 1 (
  echo Ambit needs Java 21 or later, and none was found. Install it, or set JAVA_HOME to its folder. 1>&2
  if defined AMBIT_WINDOW pause
  exit /b 1
)
if defined AMBIT_WINDOW (
  start "" "%AMBIT_JAVA%w" %OPTIONS% %AMBIT_JAVA_OPTIONS% -jar "%~dp0lib\ambit.jar" %*
  exit /b 0
)
"%AMBIT_JAVA%" %OPTIONS% %AMBIT_JAVA_OPTIONS% -jar "%~dp0lib\ambit.jar" %*
exit /b %errorlevel%
