find_package(GTest REQUIRED)

# One program, <folder>_test, from the .cpp files of a folder and the libraries named after it.
# Its files are compiled as one, because GoogleTest and Eigen cost more to parse than the tests.
function(whittle_add_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_test ${sources})
  set_target_properties(${folder}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${folder}_test PRIVATE ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${folder}_test PRIVATE whittle::whittle GTest::gtest_main ${ARGN})
  target_compile_options(${folder}_test PRIVATE -O0)
  target_compile_definitions(${folder}_test PRIVATE WHITTLE_CORPUS="${WHITTLE_CORPUS}")
  whittle_set_warnings(${folder}_test)
  add_test(NAME ${folder} COMMAND ${folder}_test)
endfunction()

whittle_add_tests(model)
whittle_add_tests(presolve glpk)
