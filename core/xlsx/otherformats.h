#pragma once

#include "core/xlsx/zippackage.h"

// Says what a file is that turns out to be no .xlsx workbook, and what to do about it.
namespace steward::xlsx {

Error refusalOfUnzipped(const QByteArray &bytes);
Error refusalOfPackage(ZipPackage &package);

} // namespace steward::xlsx
