@echo off
rem Compiles a Java source file with the clp processor and runs it.
setlocal
set "SOURCE=%~1"
if not defined SOURCE goto bad_usage
if "%SOURCE%"=="-h" goto help
if "%SOURCE%"=="--help" goto help
if "%SOURCE:~0,1%"=="-" goto bad_option
call "%~dp0common.cmd" clp clp-runtime
if errorlevel 1 exit /b 2

set "CLASSES=%ROOT%\lib\clp-runtime.jar"
set "PROCESSOR=%ROOT%\lib\clp-processor-all.jar"
set "CACHE=%LOCALAPPDATA%\clp"
if not exist "%ROOT%\pom.xml" goto compile
set "CLASSES=%ROOT%\clp-runtime\target\clp-runtime.jar"
for %%J in ("%ROOT%\clp-processor\target\*-all.jar") do set "PROCESSOR=%%~J"
set "CACHE=%ROOT%\target\programs"

:compile
if defined CLASSPATH set "CLASSES=%CLASSES%;%CLASSPATH%"
set "MAIN="
set "FOLDER="
set "OPTIONS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xlog:disable"
set "COMPILE=dev.clp.internal.launch.CompileMain"
rem The answer is two lines: the main class, and its folder in the cache. A failure gives none.
for /f "delims=" %%L in ('call "%JAVA%" %OPTIONS% -cp "%CLASSES%" %COMPILE% "%SOURCE%" "%CACHE%" "%PROCESSOR%"') do (
  if defined MAIN (set "FOLDER=%%L") else (set "MAIN=%%L")
)
if not defined FOLDER exit /b 2

rem SHIFT would split the other arguments at commas and equals signs, so cut the first off instead.
set FIRST=%1
set "UNCOUNTED=%FIRST:"=_%#"
set LENGTH=0
:count
set /a LENGTH+=1
set "UNCOUNTED=%UNCOUNTED:~1%"
if not "%UNCOUNTED%"=="#" goto count
rem The space keeps REST defined when there are no other arguments.
set REST=%* 
call set REST=%%REST:~%LENGTH%%%
"%JAVA%" %JAVA_OPTS% -cp "%CACHE%\%FOLDER%;%CLASSES%" %MAIN% %REST%
exit /b %ERRORLEVEL%

:bad_option
echo clp: unknown option %1; options for java go in JAVA_OPTS>&2
exit /b 2

:bad_usage
echo Usage: clp FILE.java [ARGS]>&2
exit /b 2

:help
echo Usage: clp FILE.java [ARGS]
echo.
echo Compiles FILE.java, and the sources beside it that it uses, with the clp processor, and runs it.
echo JAVA_OPTS is passed to java, and CLASSPATH to both javac and java.
exit /b 0
