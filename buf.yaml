version: v2
modules:
  - path: protos
  # The imports from google/api, which .ci/buf copies out of the NuGet package that the build uses.
  - path: artifacts/googleapis
lint:
  use:
    - STANDARD
    - COMMENTS
  except:
    # In Google's resource style, several calls answer with the resource itself.
    - RPC_REQUEST_RESPONSE_UNIQUE
    - RPC_RESPONSE_STANDARD_NAME
    # An upload is a stream of plain chunks.
    - RPC_REQUEST_STANDARD_NAME
  ignore:
    - artifacts/googleapis
breaking:
  use:
    - FILE
