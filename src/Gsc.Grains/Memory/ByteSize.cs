namespace Gsc.Grains.Memory;

internal static class ByteSize
{
    public static string Format(long bytes) =>
        bytes < 1 << 30 ? $"{bytes / (double)(1 << 20):#,0.#} MiB" : $"{bytes / (double)(1 << 30):#,0.#} GiB";
}
