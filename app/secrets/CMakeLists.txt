find_package(Qt6Keychain REQUIRED)

steward_library(steward-secrets USES Qt6::Core)
target_link_libraries(steward-secrets PRIVATE Qt6Keychain::Qt6Keychain)
