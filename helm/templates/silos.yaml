{{ include "gsc.deployment" (list $ "silo") }}
