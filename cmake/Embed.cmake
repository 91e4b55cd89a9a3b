# Makes a string literal of each file in a folder of src/, for `source` to include as
# "<folder>/<file>.inc". It runs at configure time, so that tools which only read the compile
# commands find the files too; editing one makes the next build configure again.
function(whittle_embed source folder)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  file(GLOB names CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
       ${folder}/*.html ${folder}/*.css ${folder}/*.js)
  foreach(name IN LISTS names)
    file(READ ${name} text)
    file(CONFIGURE OUTPUT ${output}/${name}.inc CONTENT [[R"embedded(@text@)embedded"]] @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name})
  endforeach()
  set_property(SOURCE ${source} APPEND PROPERTY INCLUDE_DIRECTORIES ${output})
endfunction()
