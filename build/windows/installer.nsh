# electron-builder registers the open command with the program's path unquoted. That path holds the user's name,
# and Windows first tries each part before a space as the program. This macro runs afterwards, and quotes it.
!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Soonest document\shell\open\command" "" '"$appExe" "%1"'
!macroend
