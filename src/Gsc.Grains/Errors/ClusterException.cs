namespace Gsc.Grains.Errors;

/// <summary>The cluster cannot do what was asked. The message is fit to show to a user, and holds no secret.</summary>
[GenerateSerializer, Alias("gsc.error.cluster")]
public abstract class ClusterException(string message) : Exception(message);

[GenerateSerializer, Alias("gsc.error.not-found")]
public sealed class NotFoundException(string message) : ClusterException(message);

/// <summary>The call does not suit the state that the campaign is in.</summary>
[GenerateSerializer, Alias("gsc.error.wrong-state")]
public sealed class WrongStateException(string message) : ClusterException(message);

[GenerateSerializer, Alias("gsc.error.request-id-reused")]
public sealed class RequestIdReusedException(string message) : ClusterException(message);

[GenerateSerializer, Alias("gsc.error.queue-full")]
public sealed class QueueFullException(string message) : ClusterException(message);

/// <summary>The store or the silos cannot be reached. It is safe to try again.</summary>
[GenerateSerializer, Alias("gsc.error.unavailable")]
public sealed class UnavailableException(string message) : ClusterException(message);

/// <summary>A later version wrote the stored data, which is left untouched.</summary>
[GenerateSerializer, Alias("gsc.error.newer-format")]
public sealed class NewerFormatException(string message) : ClusterException(message);

/// <summary>The store has no room. It still serves what it holds, and takes work again once something is deleted.</summary>
[GenerateSerializer, Alias("gsc.error.store-full")]
public sealed class StoreFullException(string cause)
    : ClusterException($"The store is full. {cause} Delete ended campaigns, shorten --retention, or give it more room.");

/// <summary>The store is up and has turned the call down, as it will again.</summary>
[GenerateSerializer, Alias("gsc.error.store-refused")]
public sealed class StoreRefusedException(string message) : ClusterException(message);
