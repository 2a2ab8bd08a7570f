@echo off
rem Starts Pitchwork. JAVA_HOME picks the Java, and PITCHWORK_JAVA_OPTS adds options to it.
setlocal DisableDelayedExpansion

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto found
where /q "%java%" 2>nul && goto found
echo pitchwork: needs Java 17 or newer, on the PATH or in JAVA_HOME 1>&2
exit /b 1

:found
for %%j in ("%~dp0plugins\org.pitchwork.start_*.jar") do set "boot=%%~fj"

set "options=-XX:+UseSerialGC -Xmn32m -XX:MaxTenuringThreshold=2"
for %%c in (play referee run scenario tournament tune) do if "%~1"=="%%c" set "options=%options% -XX:FreqInlineSize=70 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=700 -XX:CompileCommand=quiet -XX:CompileCommand=inline,org.pitchwork.geometry.Vec2::*"
if not defined PITCHWORK_JAVA_OPTS for %%c in (play referee run scenario tournament tune) do if "%~1"=="%%c" set "options=%options% -Xms256m -Xmn128m"
for %%c in (play run) do if "%~1"=="%%c" set "options=%options% -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=30 -XX:Tier3CompileThreshold=500 -XX:Tier0InvokeNotifyFreqLog=5"
if "%~1"=="workbench" set "options=-XX:+UseG1GC -XX:MaxGCPauseMillis=5"

"%java%" %options% -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -Dpitchwork.keyboard=true %PITCHWORK_JAVA_OPTS% -cp "%boot%" org.pitchwork.start.Main %*
exit /b %errorlevel%
