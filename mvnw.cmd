@echo off
rem Runs the Maven on the PATH, or else the version pinned in .mvn, fetched from MVNW_REPOURL.
setlocal

rem Starting the app does not wait for the tests and checks; "mvnw verify" runs those.
set "START_OPTIONS="
for %%a in (%*) do if "%%~a"=="spring-boot:run" set "START_OPTIONS=-Pquick -Dmaven.test.skip=true"

for /f "delims=" %%m in ('where mvn.cmd 2^>nul') do set "MAVEN=%%m" & goto run

set /p VERSION=<"%~dp0.mvn\maven-version"
set "CACHE=%USERPROFILE%\.m2\wrapper"
set "MAVEN=%CACHE%\apache-maven-%VERSION%\bin\mvn.cmd"
if exist "%MAVEN%" goto run
if not defined MVNW_REPOURL (
  echo Maven is not on the PATH. Install Maven 3.8 or newer, or set MVNW_REPOURL to a Maven repository to fetch it from. 1>&2
  exit /b 1
)
if not exist "%CACHE%" mkdir "%CACHE%"
curl -fsSL -o "%CACHE%\maven.tar.gz" "%MVNW_REPOURL%/org/apache/maven/apache-maven/%VERSION%/apache-maven-%VERSION%-bin.tar.gz" || exit /b 1
tar -xzf "%CACHE%\maven.tar.gz" -C "%CACHE%" || exit /b 1
del "%CACHE%\maven.tar.gz"

:run
call "%MAVEN%" %START_OPTIONS% %*
exit /b %ERRORLEVEL%
