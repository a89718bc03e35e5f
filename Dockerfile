# docker build --tag gsccluster:1.0.0 .
FROM --platform=$BUILDPLATFORM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ARG TARGETARCH
WORKDIR /source
COPY .editorconfig global.json Directory.Build.props Directory.Packages.props ./
COPY protos protos
COPY examples examples
COPY src src
# Naming the architecture leaves out the other platforms' solver libraries.
RUN --mount=type=cache,target=/root/.nuget/packages \
    dotnet publish src/Gsc.Cli --configuration Release --arch $TARGETARCH --no-self-contained --output /app \
    && mkdir /data

# No shell and no package manager. The "extra" variant has the time zones that working hours need.
FROM mcr.microsoft.com/dotnet/aspnet:10.0-noble-chiseled-extra
COPY --from=build /app /app
COPY --from=build --chown=1654:1654 /data /data
USER 1654:1654
WORKDIR /data

# A container's loopback is its own, so it listens on every address, and will not start without authentication.
ENV GSC_BIND=0.0.0.0
EXPOSE 8080 50051
ENTRYPOINT ["dotnet", "/app/gsc.dll"]
CMD ["serve", "--data", "/data"]
