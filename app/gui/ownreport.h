#pragma once

namespace steward {

class Dialogs;
class Workspace;

/// Asks where, and saves our own findings as HTML or CSV.
void saveOwnReport(Workspace &workspace, Dialogs &dialogs);

} // namespace steward
