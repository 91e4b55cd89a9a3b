option(WHITTLE_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

# Warnings for one of our own targets. They are private, so none reaches a user's code.
function(whittle_set_warnings target)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic
                           $<$<BOOL:${WHITTLE_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
  # GCC 12 sees overlapping copies in plain uses of std::string (its bug 105329).
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()
