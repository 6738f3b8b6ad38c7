#pragma once

namespace steward::testing {

/// Each does what a page of the manual tells a steward to do, and saves that page's pictures.
void showEditor();
void showFirstDataset();
void showFixing();
void showSheetImport();
void showPublishing();
void showExtension();
void showTable();
/// Leaves the program Dutch and dark.
void showDutchAndDark();

} // namespace steward::testing
