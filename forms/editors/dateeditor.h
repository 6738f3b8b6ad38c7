#pragma once

#include "forms/editors/lineeditor.h"

namespace steward {

/// A date or a date with a time, typed freely or picked from a calendar. The calendar changes the
/// day only, never the time or the zone.
class DateEditor final : public LineEditor
{
public:
    explicit DateEditor(const Field &field);

private:
    void openCalendar();
};

} // namespace steward
