file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(screenshots ${sources})
steward_configure(screenshots)
target_link_libraries(screenshots PRIVATE
    steward-driver steward-fdp-standin steward-resources steward-translations)
