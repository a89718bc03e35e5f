namespace Gsc.Grains.Errors;

/// <summary>The cluster cannot do what was asked. The message is fit to show to a user, and holds no secret.</summary>
[GenerateSerializer]
public abstract class ClusterException(string message) : Exception(message);

[GenerateSerializer]
public sealed class NotFoundException(string message) : ClusterException(message);

/// <summary>The call does not suit the state that the campaign is in.</summary>
[GenerateSerializer]
public sealed class WrongStateException(string message) : ClusterException(message);

[GenerateSerializer]
public sealed class RequestIdReusedException(string message) : ClusterException(message);

[GenerateSerializer]
public sealed class QueueFullException(string message) : ClusterException(message);

/// <summary>The store or the silos cannot be reached. It is safe to try again.</summary>
[GenerateSerializer]
public sealed class UnavailableException(string message) : ClusterException(message);

/// <summary>A later version wrote the stored data, which is left untouched.</summary>
[GenerateSerializer]
public sealed class NewerFormatException(string message) : ClusterException(message);
