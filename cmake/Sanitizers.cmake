set(WHITTLE_SANITIZE "" CACHE STRING "Sanitizers for all our targets, such as address,undefined")

if(WHITTLE_SANITIZE)
  add_compile_options(-fsanitize=${WHITTLE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${WHITTLE_SANITIZE})
  if(WHITTLE_SANITIZE MATCHES "address")
    # An index past a vector's size but within its capacity is invisible to the sanitizer.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
  endif()
endif()
