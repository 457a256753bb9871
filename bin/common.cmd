@echo off
rem Shared by the Windows launchers. Given a launcher's name and its module, it sets ROOT, JAVA, and
rem JARS to the module's class path. In a checkout it builds a module whose jar is missing.
for %%D in ("%~dp0..") do set "ROOT=%%~fD"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto no_java
if defined JAVA_HOME goto find_jars
for %%J in (java.exe) do if "%%~$PATH:J"=="" goto no_java

:find_jars
if exist "%ROOT%\pom.xml" goto checkout
if not exist "%ROOT%\lib\%2.jar" goto no_jar
set "JARS=%ROOT%\lib\%2.jar;%ROOT%\lib\clp-runtime.jar;%ROOT%\lib\dependencies\*"
exit /b 0

:checkout
set "JARS=%ROOT%\%2\target\%2.jar;%ROOT%\%2\target\lib\*"
if exist "%ROOT%\%2\target\%2.jar" exit /b 0
echo %1: building the project first; this is done once>&2
pushd "%ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl %2 -am package 1>&2 <nul
popd
if exist "%ROOT%\%2\target\%2.jar" exit /b 0
echo %1: the build failed>&2
exit /b 2

:no_java
echo %1: cannot find "%JAVA%"; install a JDK or correct JAVA_HOME>&2
exit /b 2

:no_jar
echo %1: "%ROOT%\lib\%2.jar" is missing; unpack the whole archive>&2
exit /b 2
