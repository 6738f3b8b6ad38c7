#pragma once

namespace steward {

class Dialogs;
class Workspace;

/// Writes the chosen records with what they need, into one file or a file each.
void exportChosenRecords(Workspace &workspace, Dialogs &dialogs);

} // namespace steward
