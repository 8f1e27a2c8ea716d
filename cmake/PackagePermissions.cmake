# CPack runs this on the staged files, so that the package does not depend on its maker's umask.
execute_process(COMMAND chmod -R u+w,go=rX "${CPACK_TEMPORARY_DIRECTORY}" COMMAND_ERROR_IS_FATAL ANY)
