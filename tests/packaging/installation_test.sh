#!/usr/bin/env bash
# shellcheck source=tests/packaging/support.sh
source "$(dirname "$0")/support.sh"

# use_installation BIN PREFIX: what a user does, with the programs in BIN.
use_installation() {
  local bin=$1 prefix=$2 program
  for program in "${programs[@]}"; do
    expect_eq "$("$bin/$program" --version)" "$program $VERSION"
  done
  expect_has "$("$bin/steersim" --check head-on --json)" "$prefix/share/steerkit/testcases/"
  expect_eq "$(trajectory "$bin/steersim" circle-6 --module social-forces --preset human)" \
    "$(trajectory "$BUILD/bin/steersim" circle-6 --module social-forces --preset human)"
  expect_eq "$("$bin/steersim" --list-modules)" "$("$BUILD/bin/steersim" --list-modules)"

  "$bin/steersim" --new-module mine
  "$bin/steersim" head-on --module mine.cpp
  expect_has "$("$bin/steerbench" score runs.db)" fair01

  "$bin/steerbench" grade avoiding --handout handout
  mkdir class
  cp mine.cpp class/student.cpp
  echo '<assignment name="a" reference="mine.cpp" seeds="1">
    <case file="head-on" points="100"/></assignment>' >a.xml
  "$bin/steerbench" grade a.xml class --out marks --jobs 1
  # The student's module is the reference itself.
  expect_eq "$(awk -F , '$1 == "student" && NR > 1 { print $3 + 0 }' marks/grades.csv)" 100

  ((GUI)) || return 0
  "$bin/steergui" snapshot runs.db --out picture.png
  expect_eq "$(head -c 4 picture.png | tail -c 3)" PNG
  "$bin/steerbench" compare --modules orca,mine.cpp --cases head-on --jobs 1 --report report
  expect_has "$(<report/index.html)" mine.cpp
}

works_after_a_move() {
  cmake --install "$BUILD" --prefix "$PWD/first place" >/dev/null
  mv "first place" "it's #2 & moved"
  local prefix="$PWD/it's #2 & moved"
  mkdir links
  ln -s "$prefix"/bin/* links
  use_installation "$PWD/links" "$prefix"

  # Nothing leads back to the source or the build.
  expect_eq "$(find "$prefix" -type l \( -lname '/*' -o -xtype l \))" ""
  expect_eq "$(grep -rlF -e "$SOURCE/" -e "$BUILD/" "$prefix"/{lib/cmake,share/applications} \
    2>/dev/null)" ""
  expect_lacks "$(ldd "$prefix"/bin/{steersim,steerbench} "$prefix"/lib/steerkit/*/*.so)" Qt6
}

holds_all_that_the_build_has() {
  cmake --install "$BUILD" --prefix "$PWD/prefix" >/dev/null
  local folder page link
  for folder in lib/steerkit share/steerkit include; do
    diff <(cd "$BUILD/$folder" && find -L . -type f | sort) \
      <(cd "prefix/$folder" && find . -type f | sort)
  done

  for page in prefix/share/doc/steerkit/{README.md,docs/*.md}; do
    while read -r link; do
      [[ $link == *://* || -e ${page%/*}/$link ]] || fail "$page links to $link, which is missing"
    done < <(grep -oP '\]\(\K[\w./:-]+(?=[#)])' "$page")
  done

  ((GUI)) || return 0
  require desktop-file-validate
  expect_eq "$(desktop-file-validate prefix/share/applications/steergui.desktop)" ""
  link=$(sed -n 's/^Icon=//p' prefix/share/applications/steergui.desktop)
  expect_has "$(<"prefix/share/icons/hicolor/scalable/apps/$link.svg")" "<svg"
}

package_works_unpacked() {
  require dpkg-deb dpkg-shlibdeps file
  (umask 077 && cpack --config "$BUILD/CPackConfig.cmake" -B "$PWD")
  local depends name
  depends=$(dpkg-deb --field steerkit*.deb Depends)
  for name in g++ bubblewrap libsqlite3-0 libbullet libhwy libseccomp libarchive; do
    expect_has "$depends" "$name"
  done
  if ((GUI)); then expect_has "$depends" libqt6charts; else expect_lacks "$depends" qt; fi
  dpkg-deb --extract steerkit*.deb root
  expect_eq "$(find root/usr ! -perm -o=r)" ""

  # As under /usr, the headers count as the system's. An upgrade must still bring a new compilation.
  export CPLUS_INCLUDE_PATH=$PWD/root/usr/include
  use_installation "$PWD/root/usr/bin" "$PWD/root/usr"
  echo '#include <upgraded>' >root/usr/include/steersim/module.hpp
  expect_has "$(root/usr/bin/steersim --describe mine.cpp 2>&1)" upgraded
}

package_configuration_without_qt() {
  cmake -S "$SOURCE" -B headless -DSTEER_GUI=OFF -DSTEER_TESTS=OFF \
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DCMAKE_INSTALL_PREFIX=/usr \
    -DCMAKE_INSTALL_LIBDIR=lib/x86_64-linux-gnu >/dev/null
  expect_has "$(<headless/CPackConfig.cmake)" 'CPACK_PACKAGE_NAME "steerkit-headless"'
  expect_has "$(<headless/cmake_install.cmake)" /lib/steerkit/modules
  expect_lacks "$(<headless/cmake_install.cmake)" steergui
}

"$1"
