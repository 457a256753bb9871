@echo off
rem Runs KL1 programs. See: kl1 --help
setlocal
call "%~dp0common.cmd" kl1 kl1-on-clp
if errorlevel 1 exit /b 2
"%JAVA%" -XX:-UsePerfData -Djdk.console=java.base %JAVA_OPTS% -cp "%JARS%" dev.clp.kl1.cli.Kl1Main %*
exit /b %ERRORLEVEL%
