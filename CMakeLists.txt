cmake_minimum_required(VERSION 3.21)
project(whittle VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Presolve for linear and mixed-integer models that explains itself")

option(WHITTLE_BUILD_CLI "Build the whittle program" ${PROJECT_IS_TOP_LEVEL})
option(WHITTLE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
if(WHITTLE_BUILD_TESTS)
  set(WHITTLE_CORPUS "${PROJECT_SOURCE_DIR}/../shared/corpus" CACHE PATH "Public test data")
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})

include(cmake/Warnings.cmake)

add_subdirectory(src)
if(WHITTLE_BUILD_CLI)
  add_subdirectory(src/cli)
endif()
if(WHITTLE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
