#pragma once

#include "tests/support/fdp/standinroutes.h"

namespace steward::testing::standin {

StandInReply readRecord(const Call &call, const Record &record);
StandInReply readMeta(const Call &call, const Record &record);
StandInReply readPage(const Call &call, const Record &record, const QString &childPrefix);

} // namespace steward::testing::standin
