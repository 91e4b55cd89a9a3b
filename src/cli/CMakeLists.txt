find_package(CLI11 2 REQUIRED)
find_package(fmt 8 REQUIRED)
find_package(nlohmann_json 3.7 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(whittle_cli ${sources})
set_target_properties(whittle_cli PROPERTIES OUTPUT_NAME whittle
                                             RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(whittle_cli PRIVATE whittle::whittle CLI11::CLI11 fmt::fmt
                                          nlohmann_json::nlohmann_json)
set_source_files_properties(main.cpp PROPERTIES
                            COMPILE_DEFINITIONS WHITTLE_VERSION="${PROJECT_VERSION}"
                            # It runs once, and optimizing CLI11 is slow.
                            COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
whittle_set_warnings(whittle_cli)
whittle_group_by_folder(whittle_cli)
