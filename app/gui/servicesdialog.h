#pragma once

class QWidget;

namespace steward {

class Settings;

/// Opens the dialog for the addresses of the look-up services.
void editServiceAddresses(Settings &settings, QWidget *parent);

} // namespace steward
