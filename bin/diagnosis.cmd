@echo off
rem Runs the fault-diagnosis workload. See: diagnosis --help
setlocal
call "%~dp0common.cmd" diagnosis examples
if errorlevel 1 exit /b 2
"%JAVA%" %JAVA_OPTS% -cp "%JARS%" dev.clp.diagnosis.DiagnosisMain %*
exit /b %ERRORLEVEL%
