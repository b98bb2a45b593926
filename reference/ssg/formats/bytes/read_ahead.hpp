// Unzipping a large file takes about as long as parsing it, so a second core does it meanwhile.
#pragma once

#include "ssg/formats/byte_source.hpp"

namespace ssg {

/// The same bytes, and then the same error if there is one. Another thread reads `source` a little
/// ahead, and is waited for at the end, so `source` must never wait long.
ByteSource read_ahead(ByteSource source);

}  // namespace ssg
