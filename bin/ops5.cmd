@echo off
rem Runs OPS5 programs. See: ops5 --help
setlocal
call "%~dp0common.cmd" ops5 examples
if errorlevel 1 exit /b 2
set "OPTIONS=-XX:TieredStopAtLevel=1 -Dops5.terminal=ask -Djdk.console=java.base"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%JARS%" dev.clp.ops5.Ops5Main %*
exit /b %ERRORLEVEL%
