if(STEWARD_SANITIZE)
    # Line tables are all that a report needs, and -O1 is where building plus running is quickest.
    add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer
        -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
    # Indexes into the standard containers are checked too, as Qt's are outside a release build.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

if(STEWARD_FUZZ)
    if(NOT STEWARD_SANITIZE)
        message(FATAL_ERROR "STEWARD_FUZZ needs STEWARD_SANITIZE.")
    endif()
    # The tests share this build, and tracing every comparison would slow them down.
    add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
endif()
