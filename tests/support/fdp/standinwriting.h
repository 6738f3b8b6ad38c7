#pragma once

#include "tests/support/fdp/standinroutes.h"

namespace steward::testing::standin {

StandInReply createRecord(const Call &call, const QString &prefix);
StandInReply replaceRecord(const Call &call, Record &record);
StandInReply changeState(const Call &call, Record &record);
StandInReply deleteRecord(const Call &call, const Record &record);

} // namespace steward::testing::standin
