# The tree is relocatable: the program finds its data at ../share/workcell from where it stands.
install(TARGETS workcell RUNTIME DESTINATION bin)
install(DIRECTORY robots scenes assets DESTINATION share/workcell PATTERN generator EXCLUDE PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs DESTINATION share/doc/workcell)
install(FILES README.md DESTINATION share/doc/workcell)
install(FILES LICENSE DESTINATION share/doc/workcell RENAME copyright)
if(WORKCELL_GRAPHICS)
  install(FILES app/desktop/workcell.desktop DESTINATION share/applications)
  install(FILES app/desktop/workcell.svg DESTINATION share/icons/hicolor/scalable/apps)
  # These are opened at run time, so dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
      "libegl1, libegl-mesa0, libgl1, libgl1-mesa-dri, fonts-inter, fonts-fork-awesome, fonts-dejavu-core")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS ffmpeg)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME workcell)
set(CPACK_PACKAGE_CONTACT "The Workcell project")
set(CPACK_PACKAGE_DESCRIPTION "Describe a robot, a cell and a task in one file, and learn from contact physics
whether it works, how long it takes and what torque each joint needs.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_STRIP_FILES ON)
include(CPack)
