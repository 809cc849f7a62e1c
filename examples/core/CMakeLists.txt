cmake_minimum_required(VERSION 3.25)
project(similar_pairs LANGUAGES CXX)

find_package(twinprint 0.1 REQUIRED)

add_executable(similar_pairs similar_pairs.cpp)
target_link_libraries(similar_pairs PRIVATE twinprint::core)
